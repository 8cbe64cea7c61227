import { connect } from './db.js';
import { startPostgres } from './embedded-postgres.js';
import { tour } from './tour.js';

const postgres = await startPostgres();
const db = connect(postgres.url);
try {
  await tour(db);
} finally {
  await db.$disconnect();
  await postgres.stop();
}
