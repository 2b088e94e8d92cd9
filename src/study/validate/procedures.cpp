#include "core/suggest.hpp"
#include "murmuration/core/error.hpp"
#include "study/validate/procedure.hpp"

namespace murmuration {

Procedure escape_wave_procedure();
Procedure long_show_procedure();
Procedure marked_birds_procedure();
Procedure neighbour_spread_procedure();
Procedure rome_scorecard_procedure();
Procedure collision_procedure();
Procedure confinement_procedure();
Procedure density_memory_procedure();
Procedure edge_sampling_procedure();
Procedure largest_group_procedure();
Procedure opacity_lag_procedure();
Procedure turn_spectrum_procedure();
Procedure weight_maps_procedure();

const Procedure& find_procedure(std::string_view name) {
    static const std::vector<Procedure> procedures{
        escape_wave_procedure(),      long_show_procedure(),      marked_birds_procedure(),
        neighbour_spread_procedure(), rome_scorecard_procedure(), collision_procedure(),
        confinement_procedure(),      density_memory_procedure(), edge_sampling_procedure(),
        largest_group_procedure(),    opacity_lag_procedure(),    turn_spectrum_procedure(),
        weight_maps_procedure(),
    };
    std::vector<std::string> names;
    for (const Procedure& procedure : procedures) {
        if (procedure.name == name) {
            return procedure;
        }
        names.push_back(procedure.name);
    }
    throw InputError("unknown procedure " + quote(name) + suggestion(name, names));
}

} // namespace murmuration
