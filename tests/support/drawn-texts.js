import { centreOf } from './browser.js';

/** The visible texts that lie inside a probe, each with its box, in the order they are drawn. */
export async function textsIn(app, probe) {
  const { items } = await app.inspect();
  const box = items.find((item) => item.isProbe && item.name === probe);
  const isInside = ({ x, y }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  return box ? items.filter((item) => !item.isProbe && item.visible && isInside(centreOf(item))) : [];
}
