#pragma once

#include "viewer/input/actions.hpp"

namespace murmuration {

/// Looks after an unattended kiosk: it moves the camera, and undoes what the last visitor did.
class KioskTimer {
public:
    void update(Workspace& work, bool has_input, double now) {
        if (has_input) {
            last_input_ = now;
            touched_ = true;
        }
        Session& session = work.session;
        const double quiet = now - last_input_;
        session.camera.set_idle(quiet > session.view().kiosk_idle);
        const bool stopped = !session.status().failure.empty() && !session.status().busy;
        if (stopped || (touched_ && quiet > session.view().kiosk_reset)) {
            touched_ = false;
            go_home(work);
        }
    }

private:
    double last_input_ = wall_clock();
    bool touched_ = false;
};

} // namespace murmuration
