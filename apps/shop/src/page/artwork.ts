import { html, type TemplateResult } from 'lit-html'
import { guard } from 'lit-html/directives/guard.js'
import * as lucide from 'lucide'
import type { ProductSummary } from '../contract'

const ICONS: Record<string, lucide.IconNode> = {
  headphones: lucide.Headphones,
  speaker: lucide.Speaker,
  radio: lucide.BoomBox,
  microphone: lucide.MicVocal,
  turntable: lucide.Turntable,
  guitar: lucide.Guitar,
  tent: lucide.Tent,
  backpack: lucide.Backpack,
  compass: lucide.Compass,
  binoculars: lucide.Binoculars,
  torch: lucide.Flashlight,
  bicycle: lucide.Bike,
  casserole: lucide.CookingPot,
  mug: lucide.Coffee,
  microwave: lucide.Microwave,
  cutlery: lucide.Utensils,
  glass: lucide.Wine,
  bowl: lucide.Soup,
  armchair: lucide.Armchair,
  lamp: lucide.Lamp,
  sofa: lucide.Sofa,
  bed: lucide.BedDouble,
  pendant: lucide.LampCeiling,
  clock: lucide.Clock,
  shovel: lucide.Shovel,
  planter: lucide.Flower2,
  fence: lucide.Fence,
  parasol: lucide.Parasol,
  seedling: lucide.Sprout,
  birdhouse: lucide.Birdhouse,
  keyboard: lucide.Keyboard,
  monitor: lucide.Monitor,
  mouse: lucide.Mouse,
  notebook: lucide.Notebook,
  printer: lucide.Printer,
  pen: lucide.PenTool,
  suitcase: lucide.Luggage,
  camera: lucide.Camera,
  watch: lucide.Watch,
  sunglasses: lucide.Glasses,
  wallet: lucide.Wallet,
  map: lucide.Map,
  hammer: lucide.Hammer,
  drill: lucide.Drill,
  wrench: lucide.Wrench,
  ruler: lucide.Ruler,
  paintbrush: lucide.Paintbrush,
  axe: lucide.Axe,
}

const TINTS = 7

/** A product's picture: the icon of its kind, on a tint chosen by its id. */
export function artwork({ id, kind }: ProductSummary): TemplateResult {
  const icon = guard([kind], () => lucide.createElement(ICONS[kind] ?? lucide.Package))
  return html`<div class="art tint-${id % TINTS}" aria-hidden="true">${icon}</div>`
}
