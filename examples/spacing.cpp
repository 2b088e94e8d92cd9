// How a flock's spacing depends on the number of neighbours that each bird heeds.
#include <iostream>
#include <murmuration/io/settings_file.hpp>
#include <murmuration/measure/metrics.hpp>
#include <murmuration/sim/simulation.hpp>

int main() {
    murmuration::Settings settings = murmuration::load_preset("stardisplay");
    settings.set("birds", 500);

    std::cout << "neighbours,nnd\n";
    for (const double neighbours : {6.5, 20.0, 50.0}) {
        settings.set("stardisplay.neighbours", neighbours);
        murmuration::Simulation simulation(settings);
        simulation.advance_to(20); // s
        const auto row = murmuration::measure(simulation.snapshot(), {.columns = {"nnd"}});
        std::cout << neighbours << ',' << row["nnd"].value_or(0) << '\n';
    }
}
