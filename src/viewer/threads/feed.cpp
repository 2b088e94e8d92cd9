#include "viewer/threads/feed.hpp"

#include "murmuration/core/error.hpp"
#include "platform/system_limits.hpp"

#include <algorithm>
#include <utility>

namespace murmuration {
namespace {

constexpr double work_budget = 0.08; // s, after which it looks for orders
constexpr std::size_t most_waiting_frames = 4;

} // namespace

Feed::Feed(Monitor& monitor) : monitor_(monitor), thread_([this] { work(); }) {}

Feed::~Feed() {
    {
        const std::lock_guard lock(mutex_);
        quitting_ = true;
        // A file that the user asked for is still written, with the changes that came before it.
        while (!orders_.empty() && !orders_.back().topic.starts_with("save ")) {
            orders_.pop_back();
        }
    }
    changed_.notify_one();
    thread_.join();
}

void Feed::open(Opener opener) {
    const auto action = [this, opener = std::move(opener)] {
        source_ = opener([this](double share) {
            const std::lock_guard lock(mutex_);
            news_.status.progress = share;
            if (quitting_) {
                throw RunError("The window has closed.");
            }
        });
        status_.info = std::make_shared<const SourceInfo>(source_->info());
        begin_run();
        return std::string();
    };
    post({action, "open"});
}

void Feed::apply(Command command) {
    const auto* set = std::get_if<SetParameter>(&command);
    std::string topic = set != nullptr ? "set " + set->key : "";
    post({[this, command = std::move(command)] { return source().apply(command); }, topic});
}

void Feed::restart() {
    const auto action = [this] {
        source().restart();
        begin_run();
        return std::string();
    };
    post({action, "restart"});
}

void Feed::step() {
    post({[this] {
        try {
            source().advance(0, 0, {});
        } catch (const RunError& error) {
            status_.failure = error.what();
        }
        return std::string();
    }});
}

void Feed::seek(double time) {
    const auto action = [this, time] {
        source().seek(time);
        ++jump_;
        cut_ = true;
        return std::string();
    };
    post({action, "seek"});
}

void Feed::save(SavedForm form, std::string path, Section view) {
    std::string topic = "save " + path;
    auto action = [this, form, path = std::move(path), view = std::move(view)] {
        source().save(form, path, view);
        return "Saved " + path;
    };
    post({std::move(action), std::move(topic)});
}

void Feed::set_controls(const FeedControls& controls) {
    const std::lock_guard lock(mutex_);
    if (controls != controls_) {
        controls_ = controls;
        news_.status.busy = true;
        changed_.notify_one();
    }
}

FeedNews Feed::take() {
    const std::lock_guard lock(mutex_);
    return {news_.status, std::exchange(news_.frames, {}), std::exchange(news_.notices, {})};
}

void Feed::post(Order order) {
    const std::lock_guard lock(mutex_);
    if (!order.topic.empty() && !orders_.empty() && orders_.back().topic == order.topic) {
        orders_.pop_back();
    }
    orders_.push_back(std::move(order));
    news_.status.busy = true;
    changed_.notify_one();
}

Source& Feed::source() {
    if (!source_) {
        throw InputError("Nothing is open.");
    }
    return *source_;
}

bool Feed::can_run() const {
    return source_ && status_.failure.empty() && !source_->at_end();
}

void Feed::work() {
    FeedControls controls;
    bool was_running = false;
    std::unique_lock lock(mutex_);
    while (!quitting_ || !orders_.empty()) {
        const double early = pacer_.seconds_early(wall_clock());
        const bool ordered = !orders_.empty() || controls != controls_;
        if (!ordered && (!was_running || early > 0)) {
            news_.status.busy = false;
            if (was_running) {
                changed_.wait_for(lock, std::chrono::duration<double>(early));
            } else {
                changed_.wait(lock);
            }
            continue;
        }
        if (controls.pace != controls_.pace || !was_running) {
            pacer_.forget_factor();
        }
        controls = controls_;
        const std::deque<Order> orders = std::exchange(orders_, {});
        lock.unlock();

        for (const Order& order : orders) {
            carry_out(order);
        }
        const bool running = !controls.paused && can_run();
        const bool follows_on = running && was_running && !cut_;
        if (follows_on && early <= 0) {
            run_on(controls);
        }
        const Frame frame = make_frame(controls, !follows_on);
        note_source();
        was_running = running && can_run();

        lock.lock();
        news_.status = status_;
        news_.status.busy = !orders_.empty() || controls != controls_;
        if (frame.snapshot) {
            hand_over(frame);
        }
    }
}

void Feed::carry_out(const Order& order) {
    Notice notice;
    try {
        notice.text = order.action();
    } catch (const std::exception& error) {
        notice = {failure_text(error), true, order.topic};
    }
    if (!notice.text.empty()) {
        const std::lock_guard lock(mutex_);
        news_.notices.push_back(std::move(notice));
    }
}

void Feed::begin_run() {
    ++status_.run;
    status_.failure.clear();
    pacer_.forget_factor();
    cut_ = true;
}

void Feed::run_on(const FeedControls& controls) {
    const double before = source_->time();
    TurnRateSink sink;
    if (controls.turn_rates) {
        sink = [this](TurnRates rates) { monitor_.add_turn_rates(std::move(rates)); };
    }
    try {
        source_->advance(pacer_.wanted(controls.pace, wall_clock()), work_budget, sink);
    } catch (const std::exception& error) {
        status_.failure = failure_text(error);
        return;
    }
    pacer_.advance(source_->time() - before, controls.pace, wall_clock());
}

void Feed::note_source() {
    const Settings* settings = source_ ? source_->settings() : nullptr;
    if (settings == nullptr) {
        status_.settings.reset();
    } else if (!status_.settings || *status_.settings != *settings) {
        status_.settings = std::make_shared<const Settings>(*settings);
    }
    status_.real_time_factor = pacer_.real_time_factor();
    status_.at_end = source_ && source_->at_end();
}

Frame Feed::make_frame(const FeedControls& controls, bool at_once) {
    if (!source_ || !status_.failure.empty()) {
        return {};
    }
    Frame frame{.run = status_.run, .jump = jump_, .at_once = at_once};
    frame.detailed = at_once || controls.details || source_->at_end() || monitor_.is_hungry();
    try {
        frame.snapshot =
            std::make_shared<const Snapshot>(source_->snapshot({frame.detailed, controls.inspect}));
    } catch (const std::exception& error) {
        status_.failure = failure_text(error);
        return {};
    }
    status_.time = frame.snapshot->time;
    frame.ready = wall_clock();
    if (at_once) {
        pacer_.cut(frame.ready);
        cut_ = false;
    }
    frame.due = pacer_.due();
    return frame;
}

void Feed::hand_over(const Frame& frame) {
    if (frame.detailed) {
        monitor_.offer(frame);
    }
    if (news_.frames.size() == most_waiting_frames) {
        news_.frames[1].at_once = news_.frames[1].at_once || news_.frames[0].at_once;
        news_.frames.erase(news_.frames.begin());
    }
    news_.frames.push_back(frame);
}

} // namespace murmuration
