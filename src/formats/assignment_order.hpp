#pragma once

#include "sim/setup.hpp"

#include <algorithm>
#include <functional>
#include <vector>

namespace murmuration {

/// Assignments in the order to make them: the model first, because it decides what a bare key
/// means.
template <class Item, class KeyOf>
std::vector<Item> model_first(std::vector<Item> items, const KeyOf& key_of) {
    std::stable_partition(items.begin(), items.end(), [&](const Item& item) {
        return std::invoke(key_of, item) == Setup::model_key;
    });
    return items;
}

/// One value may be allowed only once another has changed, so those that `assign` refuses (with
/// false) get another turn for as long as that helps. Returns those that stay refused.
template <class Item, class Assign>
std::vector<Item> assign_in_any_order(std::vector<Item> items, const Assign& assign) {
    while (std::erase_if(items, assign) > 0) {
    }
    return items;
}

} // namespace murmuration
