import { randomUUID } from 'node:crypto'
import type Sqlite from 'libsql'
import { CATEGORIES, type Category, PRODUCT_COUNT } from '../contract'

const SALES = 60_000

/** What each category sells, with a typical price. */
const KINDS: Record<Category, Record<string, number>> = {
  audio: { headphones: 180, speaker: 140, radio: 70, microphone: 110, turntable: 320, guitar: 450 },
  outdoors: { tent: 290, backpack: 120, compass: 25, binoculars: 150, torch: 35, bicycle: 690 },
  kitchen: { casserole: 95, mug: 14, microwave: 130, cutlery: 45, glass: 12, bowl: 18 },
  furniture: { armchair: 480, lamp: 85, sofa: 980, bed: 760, pendant: 110, clock: 48 },
  garden: { shovel: 32, planter: 28, fence: 64, parasol: 120, seedling: 6, birdhouse: 26 },
  office: { keyboard: 120, monitor: 340, mouse: 45, notebook: 12, printer: 190, pen: 30 },
  travel: { suitcase: 210, camera: 620, watch: 240, sunglasses: 90, wallet: 40, map: 9 },
  workshop: { hammer: 24, drill: 130, wrench: 19, ruler: 8, paintbrush: 7, axe: 58 },
}
const RANGES = (
  'Alder Basalt Cove Dune Ember Fjord Glen Heath Isle Juniper Kelp Larch ' +
  'Moor Nimbus Onyx Pebble Quartz Reed Slate Tarn Umber Vale Willow Yarrow'
).split(' ')
const QUALITIES = ['well-balanced', 'hard-wearing', 'lightweight', 'classic', 'compact']
const PROMISES = [
  'Made in small batches and guaranteed for five years.',
  'Built to be repaired, with spares kept for a decade.',
  'Packed without plastic and sent within two days.',
]

const SCHEMA = `
  CREATE TABLE catalogue (id TEXT NOT NULL);
  CREATE TABLE products (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, description TEXT NOT NULL, kind TEXT NOT NULL,
    category TEXT NOT NULL, cents INTEGER NOT NULL, stock INTEGER NOT NULL,
    version INTEGER NOT NULL DEFAULT 1
  );
  CREATE TABLE sales (product INTEGER NOT NULL, quantity INTEGER NOT NULL, stars INTEGER NOT NULL);
`

/** The same well-spread fraction from 0 to 1 for the same arguments, so every shop starts alike. */
function spread(id: number, salt: number): number {
  return Math.abs(Math.sin(id * 12.9898 + salt * 78.233) * 43_758.5453) % 1
}

/** Creates the tables and fills them with generated products and sales. */
export function seed(db: Sqlite.Database): void {
  db.exec(SCHEMA)
  db.prepare('INSERT INTO catalogue VALUES (?)').run(randomUUID())

  const insert = db.prepare('INSERT INTO products VALUES (?, ?, ?, ?, ?, ?, ?, 1)')
  let id = 0
  for (const range of RANGES) {
    for (const category of CATEGORIES) {
      for (const [kind, price] of Object.entries(KINDS[category])) {
        id++
        const quality = QUALITIES[id % QUALITIES.length]
        const description = `The ${quality} ${kind} of our ${range} range. ${PROMISES[(id + RANGES.indexOf(range)) % PROMISES.length]}`
        const cents = Math.ceil(price * (0.6 + spread(id, 1))) * 100 - 5
        const stock = Math.floor(spread(id, 2) * 90)
        insert.run(id, `${range} ${kind}`, description, kind, category, cents, stock)
      }
    }
  }

  // Squaring a uniform draw makes a few products sell far more than the rest.
  db.exec(`
    WITH RECURSIVE draws(n, draw) AS (
      SELECT 1, 48271 UNION ALL SELECT n + 1, draw * 48271 % 2147483647 FROM draws WHERE n < ${SALES}
    ), picks(draw, place) AS (
      SELECT draw, CAST(${PRODUCT_COUNT} * (draw / 2147483647.0) * (draw / 2147483647.0) AS INTEGER) FROM draws
    )
    INSERT INTO sales
    SELECT 1 + place * 211 % ${PRODUCT_COUNT}, 1 + draw % 3,
      5 - (draw % 101 < 10 + place % 13 * 4) * (1 + draw % 103 % 3)
    FROM picks;
    CREATE INDEX sales_by_product ON sales (product, quantity, stars);
  `)
}
