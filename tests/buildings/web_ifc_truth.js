// node web_ifc_truth.js FILE.ifc [MESH.obj]: what web-ifc makes of a building, as JSON, in metres with z up.
//
// "seconds" is the time that it takes to open the file and build every shape. "elements" and "spaces" have each
// one's bounds, area and footprint. MESH.obj gets all that web-ifc builds of the elements, as one mesh without
// names or shared vertices, which is the worst that an exporter writes.
const fs = require('fs');
const WebIfc = require('web-ifc');

// web-ifc builds every solid that a product has, even the room that a window needs to open.
function dropClearances(api, model) {
  for (const id of api.GetLineIDsWithType(model, WebIfc.IFCPRODUCTDEFINITIONSHAPE)) {
    const shape = api.GetLine(model, id);
    const kept = shape.Representations.filter(
      handle => api.GetLine(model, handle.value).RepresentationIdentifier?.value !== 'Clearance');
    if (kept.length < shape.Representations.length) {
      shape.Representations = kept;
      api.WriteLine(model, shape);
    }
  }
}

// Three for each triangle.
function cornersOf(api, model, mesh) {
  return Array.from({ length: mesh.geometries.size() }, (_, i) => mesh.geometries.get(i)).flatMap(piece => {
    const geometry = api.GetGeometry(model, piece.geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const matrix = piece.flatTransformation;
    return Array.from(api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize()), index => {
      const along = row => [0, 1, 2].reduce((sum, k) => sum + matrix[4 * k + row] * vertices[6 * index + k], matrix[12 + row]);
      return [along(0), -along(2), along(1)]; // Its own y is up.
    });
  });
}

function measuresOf(corners) {
  const measures = { min: Array(3).fill(Infinity), max: Array(3).fill(-Infinity), area: 0, footprint: 0 };
  for (const corner of corners) {
    measures.min = measures.min.map((least, axis) => Math.min(least, corner[axis]));
    measures.max = measures.max.map((most, axis) => Math.max(most, corner[axis]));
  }
  for (let first = 0; first < corners.length; first += 3) {
    const [u, v] = [1, 2].map(next => corners[first + next].map((x, axis) => x - corners[first][axis]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    measures.area += Math.hypot(...normal) / 2;
    measures.footprint += Math.abs(normal[2]) / 4; // A solid covers its footprint twice.
  }
  return measures;
}

// The products that are things to draw: spaces if `types` asks for them, and otherwise the elements.
function productsOf(api, model, types) {
  const products = [];
  const add = mesh => {
    const line = api.GetLine(model, mesh.expressID);
    const className = api.GetNameFromTypeCode(line.type);
    const corners = cornersOf(api, model, mesh);
    if (corners.length > 0 && !/^Ifc(Structural|SpatialZone|Building$)/.test(className))
      products.push({ id: line.GlobalId.value, class: className, name: line.Name?.value ?? '', corners });
  };
  if (types)
    api.StreamAllMeshesWithTypes(model, types, add);
  else
    api.StreamAllMeshes(model, add);
  return products;
}

function objOf(products) {
  const lines = products.flatMap(product => product.corners).map(
    (corner, i) => `v ${corner.map(x => x.toFixed(5)).join(' ')}\n${i % 3 === 2 ? 'f -3 -2 -1\n' : ''}`);
  return '# File units = meters\n# Z up\n' + lines.join('');
}

async function main(file, meshFile) {
  const api = new WebIfc.IfcAPI();
  await api.Init();
  api.SetLogLevel(WebIfc.LogLevel.LOG_LEVEL_OFF);
  const open = () => api.OpenModel(new Uint8Array(fs.readFileSync(file)));
  const start = performance.now();
  const whole = open();
  api.StreamAllMeshes(whole, () => {});
  const seconds = (performance.now() - start) / 1000;
  if (meshFile)
    fs.writeFileSync(meshFile, objOf(productsOf(api, whole)));

  const bodies = open();
  dropClearances(api, bodies);
  const measured = types => productsOf(api, bodies, types).map(({ corners, ...rest }) => ({ ...rest, ...measuresOf(corners) }));
  console.log(JSON.stringify({ seconds, elements: measured(), spaces: measured([WebIfc.IFCSPACE]) }));
}

main(...process.argv.slice(2));
