#include "core/model/ray_caster.hpp"

#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

namespace epura {
namespace {

/// A tree with spatial splits is quicker for each ray, but several times slower to build.
constexpr std::size_t mostTrianglesOfFineTree = 100'000;

RTCRay toEmbree(const Ray& ray) {
    return {ray.from.x(),
            ray.from.y(),
            ray.from.z(),
            ray.start,
            ray.direction.x(),
            ray.direction.y(),
            ray.direction.z(),
            0,
            ray.end,
            ~0U,
            0,
            0};
}

// Embree 4 renamed the context of a query and moved it among optional arguments.
#if RTC_VERSION_MAJOR >= 4
using Context = RTCRayQueryContext;
constexpr auto initContext = rtcInitRayQueryContext;
constexpr RTCSceneFlags withFilters = RTC_SCENE_FLAG_FILTER_FUNCTION_IN_ARGUMENTS;
#else
using Context = RTCIntersectContext;
constexpr auto initContext = rtcInitIntersectContext;
constexpr RTCSceneFlags withFilters = RTC_SCENE_FLAG_CONTEXT_FILTER_FUNCTION;
#endif

struct Query {
    Context context; ///< First, so that a filter finds the rest from it.
    const std::function<bool(const Hit&)>* counts;
};

void filter(const RTCFilterFunctionNArguments* arguments) {
    const auto& query = *reinterpret_cast<const Query*>(arguments->context);
    const unsigned lanes = arguments->N;
    if (!(*query.counts)({RTCHitN_primID(arguments->hit, lanes, 0), RTCRayN_tfar(arguments->ray, lanes, 0),
                          RTCHitN_u(arguments->hit, lanes, 0), RTCHitN_v(arguments->hit, lanes, 0)}))
        arguments->valid[0] = 0;
}

/// With null, asks why the last device could not be made.
void throwIfFailed(RTCDevice device) {
    switch (const RTCError error = rtcGetDeviceError(device)) {
    case RTC_ERROR_NONE:
        return;
    case RTC_ERROR_OUT_OF_MEMORY:
        throw std::bad_alloc();
    case RTC_ERROR_UNSUPPORTED_CPU:
        throw std::runtime_error("Embree, the ray tracer, does not run on this processor");
    case RTC_ERROR_UNKNOWN: // What it makes of an exception from the threads that it starts.
        throw std::runtime_error("the ray tracer cannot start its threads, for which there may be not enough "
                                 "memory; try --threads 1");
    default:
        throw std::runtime_error("Embree, the ray tracer, failed with its error " + std::to_string(error));
    }
}

RTCDevice newDevice() {
    RTCDevice device = rtcNewDevice(nullptr);
    throwIfFailed(device);
    return device;
}

std::vector<Vec3f> relativePoints(const Mesh& mesh, const Vec3& origin) {
    std::vector<Vec3f> points;
    points.reserve(mesh.positions.size());
    for (const Vec3& position : mesh.positions)
        points.emplace_back((position - origin).cast<float>());
    return points;
}

} // namespace

struct RayCaster::Scene {
    Scene(const std::vector<Vec3f>& points, const std::vector<Triangle>& triangles, RTCBuildQuality quality,
          RTCSceneFlags flags = RTC_SCENE_FLAG_NONE);

    std::unique_ptr<RTCDeviceTy, decltype(&rtcReleaseDevice)> device{newDevice(), &rtcReleaseDevice};
    std::unique_ptr<RTCSceneTy, decltype(&rtcReleaseScene)> scene{rtcNewScene(device.get()),
                                                                  &rtcReleaseScene};
};

RayCaster::Scene::Scene(const std::vector<Vec3f>& points, const std::vector<Triangle>& triangles,
                        RTCBuildQuality quality, RTCSceneFlags flags) {
    throwIfFailed(device.get());
    rtcSetSceneFlags(scene.get(), withFilters | flags);
    rtcSetSceneBuildQuality(scene.get(), quality);
    const std::unique_ptr<RTCGeometryTy, decltype(&rtcReleaseGeometry)> geometry(
        rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_TRIANGLE), &rtcReleaseGeometry);
    const auto fill = [&]<class Item>(RTCBufferType type, RTCFormat format, const std::vector<Item>& items) {
        void* const buffer =
            rtcSetNewGeometryBuffer(geometry.get(), type, 0, format, sizeof(Item), items.size());
        if (buffer == nullptr)
            throw std::bad_alloc();
        std::uninitialized_copy(items.begin(), items.end(), static_cast<Item*>(buffer));
    };
    if (!triangles.empty()) {
        fill(RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, points);
        fill(RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, triangles);
#if RTC_VERSION_MAJOR >= 4
        rtcSetGeometryEnableFilterFunctionFromArguments(geometry.get(), true);
#endif
        rtcCommitGeometry(geometry.get());
        rtcAttachGeometry(scene.get(), geometry.get());
    }
    rtcCommitScene(scene.get());
    throwIfFailed(device.get());
}

RayCaster::RayCaster(const std::vector<Vec3f>& points, const std::vector<Triangle>& triangles)
    : scene_(std::make_shared<Scene>(points, triangles,
                                     triangles.size() < mostTrianglesOfFineTree ? RTC_BUILD_QUALITY_HIGH
                                                                                : RTC_BUILD_QUALITY_MEDIUM,
                                     RTC_SCENE_FLAG_ROBUST)) {}

// A drawing casts too few rays to repay a fine tree.
RayCaster::RayCaster(const Mesh& mesh, const Vec3& origin)
    : scene_(
          std::make_shared<Scene>(relativePoints(mesh, origin), mesh.triangles, RTC_BUILD_QUALITY_MEDIUM)) {}

std::optional<Hit> RayCaster::first(const Ray& ray) const {
    RTCRayHit query{toEmbree(ray), {}};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if RTC_VERSION_MAJOR >= 4
    rtcIntersect1(scene_->scene.get(), &query);
#else
    Context context;
    initContext(&context);
    rtcIntersect1(scene_->scene.get(), &context, &query);
#endif
    if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID)
        return std::nullopt;
    return Hit{query.hit.primID, query.ray.tfar, query.hit.u, query.hit.v};
}

bool RayCaster::isBlocked(const Ray& ray, const Filter& counts) const {
    if (!counts)
        return isBlockedByAny(ray, {});
    return isBlockedByAny(ray, [&](const Hit& hit) { return counts(hit.triangle); });
}

void RayCaster::forEachHit(const Ray& ray, const std::function<void(const Hit&)>& visit) const {
    isBlockedByAny(ray, [&](const Hit& hit) {
        visit(hit);
        return false;
    });
}

bool RayCaster::isBlockedByAny(const Ray& ray, const std::function<bool(const Hit&)>& counts) const {
    RTCRay shot = toEmbree(ray);
    Query query{{}, &counts};
    initContext(&query.context);
#if RTC_VERSION_MAJOR >= 4
    RTCOccludedArguments arguments;
    rtcInitOccludedArguments(&arguments);
    arguments.context = &query.context;
    arguments.filter = counts ? filter : nullptr;
    rtcOccluded1(scene_->scene.get(), &shot, &arguments);
#else
    query.context.filter = counts ? filter : nullptr;
    rtcOccluded1(scene_->scene.get(), &query.context, &shot);
#endif
    return shot.tfar < 0;
}

} // namespace epura
