#include "murmuration/core/error.hpp"
#include "platform/encoding.hpp"

#include <array>
#include <cerrno>
#include <cstdint>
#include <iconv.h>

namespace murmuration {

Transcoder::Transcoder(std::string_view encoding)
    : converter_(iconv_open("UTF-8", std::string(encoding).c_str())),
      unit_size_(encoding.starts_with("UTF-32")   ? 4
                 : encoding.starts_with("UTF-16") ? 2
                                                  : 1) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
        throw InputError("this system cannot read " + std::string(encoding) +
                         "; save the file as UTF-8");
    }
}

Transcoder::~Transcoder() {
    iconv_close(converter_);
}

std::string Transcoder::convert(std::string_view piece, Transcoder* fallback) {
    pending_ += piece;
    std::string text;
    char* in = pending_.data();
    std::size_t in_left = pending_.size();
    while (in_left > 0) {
        std::array<char, 4096> buffer;
        char* out = buffer.data();
        std::size_t out_left = buffer.size();
        const bool stopped = iconv(converter_, &in, &in_left, &out, &out_left) == SIZE_MAX;
        const int reason = stopped ? errno : 0;
        text.append(buffer.data(), out);
        if (reason == EINVAL || (reason == EILSEQ && in_left < unit_size_)) {
            break; // the rest of this character is in the next piece
        }
        if (reason == EILSEQ) {
            valid_ = false;
            text += fallback != nullptr ? fallback->convert({in, unit_size_}) : "\uFFFD";
            in += unit_size_;
            in_left -= unit_size_;
        }
    }
    pending_.erase(0, pending_.size() - in_left);
    return text;
}

} // namespace murmuration
