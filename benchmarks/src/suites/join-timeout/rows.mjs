export default (_self, length) => Array.from({ length }, (_, id) => ({ id, name: `row ${id}` }));
