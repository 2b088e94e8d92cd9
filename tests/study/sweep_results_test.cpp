#include "study/sweep/sweep_results.hpp"

#include "support/catch.hpp"

namespace murmuration {
namespace {

TEST_CASE("a metric that the first release lacked follows the error in a sweep's results") {
    Sweep sweep{.seeds = {4, 5}};
    sweep.base.run.columns = {"nnd", "later", "catches"};
    CHECK(sweep_results_csv(sweep, {{{1, 2, 3}, {0.1, 0.2, NAN}}, {.error = "diverged"}}) ==
          "run,seed,nnd,nnd_sd,catches,catches_sd,error,later,later_sd\n"
          "0,4,1,0.1,3,,,2,0.2\n"
          "1,5,,,,,diverged,,\n");
}

} // namespace
} // namespace murmuration
