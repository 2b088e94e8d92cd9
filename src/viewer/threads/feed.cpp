#include "viewer/threads/feed.hpp"

#include "murmuration/core/error.hpp"
#include "platform/system_limits.hpp"

#include <algorithm>
#include <utility>

namespace murmuration {
namespace {

constexpr std::size_t most_waiting_frames = 4;

} // namespace

Feed::Feed(Monitor& monitor, Threading threading)
    : monitor_(monitor), worker_(threading, [this](double budget) { return take_turn(budget); }) {}

Feed::~Feed() {
    std::deque<Order> orders;
    {
        const std::lock_guard lock(mutex_);
        quitting_ = true;
        orders.swap(orders_);
    }
    worker_.stop();
    // A file that the user asked for is still written, with the changes that came before it.
    while (!orders.empty() && !orders.back().topic.starts_with("save ")) {
        orders.pop_back();
    }
    for (const Order& order : orders) {
        carry_out(order);
    }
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
        worker_.wake();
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
    worker_.wake();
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

double Feed::take_turn(double budget) {
    std::unique_lock lock(mutex_);
    const double early = was_running_ ? pacer_.seconds_early(wall_clock()) : Worker::idle;
    if (orders_.empty() && followed_ == controls_ && early > 0) {
        news_.status.busy = false;
        return early;
    }
    if (followed_.pace != controls_.pace || !was_running_) {
        pacer_.forget_factor();
    }
    followed_ = controls_;
    const std::deque<Order> orders = std::exchange(orders_, {});
    lock.unlock();

    for (const Order& order : orders) {
        carry_out(order);
    }
    const bool running = !followed_.paused && can_run();
    const bool follows_on = running && was_running_ && !cut_;
    if (follows_on && early <= 0) {
        run_on(budget);
    }
    const Frame frame = make_frame(!follows_on);
    note_source();
    was_running_ = running && can_run();

    lock.lock();
    news_.status = status_;
    news_.status.busy = !orders_.empty() || followed_ != controls_;
    if (frame.snapshot) {
        hand_over(frame);
    }
    return 0;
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

void Feed::run_on(double budget) {
    const double before = source_->time();
    TurnRateSink sink;
    if (followed_.turn_rates) {
        sink = [this](TurnRates rates) { monitor_.add_turn_rates(std::move(rates)); };
    }
    try {
        source_->advance(pacer_.wanted(followed_.pace, wall_clock()), budget, sink);
    } catch (const std::exception& error) {
        status_.failure = failure_text(error);
        return;
    }
    pacer_.advance(source_->time() - before, followed_.pace, wall_clock());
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

Frame Feed::make_frame(bool at_once) {
    if (!source_ || !status_.failure.empty()) {
        return {};
    }
    Frame frame{.run = status_.run, .jump = jump_, .at_once = at_once};
    frame.detailed = at_once || followed_.details || source_->at_end() || monitor_.is_hungry();
    try {
        frame.snapshot = std::make_shared<const Snapshot>(
            source_->snapshot({frame.detailed, followed_.inspect}));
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
