// node web_ifc_measures.js FILE.ifc: the bounds and the area of each element as web-ifc builds it, in metres with
// z up, as JSON by GlobalId.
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

function addPiece(api, model, piece, element) {
  const geometry = api.GetGeometry(model, piece.geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  const matrix = piece.flatTransformation;
  const points = Array.from(indices, index => {
    const along = row => [0, 1, 2].reduce((sum, k) => sum + matrix[4 * k + row] * vertices[6 * index + k], matrix[12 + row]);
    return [along(0), -along(2), along(1)]; // Its own y is up.
  });
  for (const point of points) {
    element.min = element.min.map((least, axis) => Math.min(least, point[axis]));
    element.max = element.max.map((most, axis) => Math.max(most, point[axis]));
  }
  for (let first = 0; first < points.length; first += 3) {
    const [u, v] = [1, 2].map(corner => points[first + corner].map((x, axis) => x - points[first][axis]));
    element.area += Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
  }
}

async function main() {
  const api = new WebIfc.IfcAPI();
  await api.Init();
  api.SetLogLevel(WebIfc.LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(new Uint8Array(fs.readFileSync(process.argv[2])));
  dropClearances(api, model);
  const elements = {};
  const measure = mesh => {
    const element = { min: Array(3).fill(Infinity), max: Array(3).fill(-Infinity), area: 0 };
    for (let i = 0; i < mesh.geometries.size(); i++) addPiece(api, model, mesh.geometries.get(i), element);
    const product = api.GetLine(model, mesh.expressID);
    if (element.area > 0 && !/^Ifc(Structural|SpatialZone|Building$)/.test(api.GetNameFromTypeCode(product.type)))
      elements[product.GlobalId.value] = element;
  };
  api.StreamAllMeshes(model, measure);
  api.StreamAllMeshesWithTypes(model, [WebIfc.IFCSPACE], measure);
  console.log(JSON.stringify(elements));
}

main();
