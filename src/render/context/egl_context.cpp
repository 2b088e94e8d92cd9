#include "render/context/egl_context.hpp"

#include "murmuration/core/error.hpp"
#include "platform/process.hpp"
#include "platform/shared_library.hpp"
#include "render/renderer.hpp"

#include <array>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// The little of EGL 1.5 that is used, so that building needs neither its headers nor its library.
struct Egl {
    using Handle = void*;
    static constexpr unsigned opengl_api = 0x30A2;
    static constexpr unsigned platform_device = 0x313F;
    static constexpr unsigned platform_surfaceless = 0x31DD;
    static constexpr int extensions = 0x3055;
    // Major version 3, minor version 3, core profile, end.
    static constexpr std::array<int, 7> opengl_3_3{0x3098, 3, 0x30FB, 3, 0x30FD, 1, 0x3038};

    template <class Signature> Signature* need(const char* name) const {
        if (const SharedLibrary::Function function = library.find(name)) {
            return reinterpret_cast<Signature*>(function);
        }
        throw RunError(fmt::format("it has no {}", name));
    }
    template <class Signature> Signature* extension(const char* name) const {
        return reinterpret_cast<Signature*>(loader(name));
    }

    using GetDisplay = Handle(unsigned, Handle, const void*);
    using Initialise = unsigned(Handle, int*, int*);
    using BindApi = unsigned(unsigned);
    using Create = Handle(Handle, Handle, Handle, const int*);
    using MakeCurrent = unsigned(Handle, Handle, Handle, Handle);
    using Terminate = unsigned(Handle);
    using ListDevices = unsigned(int, Handle*, int*);
    using Describe = const char*(Handle, int);

    SharedLibrary library{"libEGL.so.1"};
    GlLoader loader = need<std::remove_pointer_t<GlLoader>>("eglGetProcAddress");
    GetDisplay* get_display = need<GetDisplay>("eglGetPlatformDisplay");
    Initialise* initialise = need<Initialise>("eglInitialize");
    BindApi* bind_api = need<BindApi>("eglBindAPI");
    Create* create_context = need<Create>("eglCreateContext");
    MakeCurrent* make_current = need<MakeCurrent>("eglMakeCurrent");
    Terminate* terminate = need<Terminate>("eglTerminate");
    ListDevices* list_devices = extension<ListDevices>("eglQueryDevicesEXT");
    Describe* describe_device = extension<Describe>("eglQueryDeviceStringEXT");
};

class EglContext final : public GlContext {
public:
    EglContext(const Egl& egl, unsigned platform, Egl::Handle device)
        : egl_(egl), display_(egl.get_display(platform, device, nullptr)) {}
    ~EglContext() override {
        egl_.make_current(display_, nullptr, nullptr, nullptr);
        egl_.terminate(display_); // and its context with it
    }

    void open() const {
        const bool ready =
            egl_.initialise(display_, nullptr, nullptr) != 0 && egl_.bind_api(Egl::opengl_api) != 0;
        Egl::Handle context =
            ready ? egl_.create_context(display_, nullptr, nullptr, Egl::opengl_3_3.data())
                  : nullptr;
        if (context == nullptr || egl_.make_current(display_, nullptr, nullptr, context) == 0) {
            throw RunError("no driver answers");
        }
        load_opengl(egl_.loader);
    }

private:
    const Egl& egl_;
    Egl::Handle display_;
};

std::vector<Egl::Handle> devices_of(const Egl& egl) {
    std::vector<Egl::Handle> devices(64);
    int count = 0;
    const bool listed =
        egl.list_devices != nullptr && egl.describe_device != nullptr &&
        egl.list_devices(static_cast<int>(devices.size()), devices.data(), &count) != 0;
    devices.resize(listed ? static_cast<std::size_t>(count) : 0);
    return devices;
}

bool claims_to_be_card(const Egl& egl, Egl::Handle device) {
    const char* extensions = egl.describe_device(device, Egl::extensions);
    return extensions == nullptr ||
           std::string_view(extensions).find("EGL_MESA_device_software") == std::string_view::npos;
}

} // namespace

std::vector<ContextOpener> egl_openers() {
    static const Egl egl;
    std::vector<ContextOpener> openers;
    const auto offer = [&](unsigned platform, Egl::Handle device, bool only_as_card) {
        openers.emplace_back([=] {
            auto context = std::make_unique<EglContext>(egl, platform, device);
            context->open();
            // Mesa stands in for a chip that it cannot drive, such as a server's console.
            if (only_as_card && names_software(gl_device_name())) {
                throw RunError("it is no graphics card");
            }
            return context;
        });
    };
    const std::vector<Egl::Handle> devices = devices_of(egl);
    const std::string no_card = environment_variable("LIBGL_ALWAYS_SOFTWARE").value_or("");
    for (Egl::Handle device : devices) {
        if (no_card != "1" && no_card != "true" && claims_to_be_card(egl, device)) {
            offer(Egl::platform_device, device, true);
        }
    }
    offer(Egl::platform_surfaceless, nullptr, false);
    for (Egl::Handle device : devices) {
        if (!claims_to_be_card(egl, device)) {
            offer(Egl::platform_device, device, false);
        }
    }
    return openers;
}

} // namespace murmuration
