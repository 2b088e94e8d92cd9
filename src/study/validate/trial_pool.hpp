#pragma once

#include "study/validate/validation.hpp"

namespace murmuration {

/// The trials of all experiments, of which equal ones are flown once.
class TrialPool {
public:
    /// Returns the index of its result.
    std::size_t add(const Trial& trial, const std::string& experiment);
    void fly_all(int threads, ValidationProgress progress);

    const TrialResult& result(std::size_t index) const { return jobs_[index].result; }
    std::size_t size() const { return jobs_.size(); }

private:
    struct Job {
        Trial trial;
        std::string experiment;
        double work;
        TrialResult result;
    };

    std::vector<Job> jobs_;
};

} // namespace murmuration
