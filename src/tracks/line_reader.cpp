#include "tracks/line_reader.hpp"

#include "formats/checkpoint_format.hpp"
#include "formats/text_input.hpp"
#include "murmuration/core/error.hpp"
#include "platform/encoding.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr std::size_t line_block_size = 1 << 14;
constexpr std::size_t line_size_limit = 4 << 20;

} // namespace

LineReader::LineReader(const std::string& path) : name_(path) {
    InputFile file(path);
    std::string start;
    file.read(start, line_block_size);
    refuse_other_formats(start);
    const Encoding encoding = detect_encoding(start);
    encoding_ = encoding.name;
    if (encoding.is_wide() || !file.size()) {
        copy_aside(file, start.substr(encoding.mark_size));
    } else {
        size_ = file.size().value_or(0);
        place_.offset = encoding.mark_size;
    }
}

LineReader::LineReader(std::string name, std::string_view bytes)
    : name_(std::move(name)), encoding_(detect_encoding(bytes).name) {
    refuse_other_formats(bytes);
    buffer_ = decode_text(bytes, name_);
    size_ = buffer_.size();
}

void LineReader::refuse_other_formats(std::string_view start) const {
    std::string_view kind;
    if (start.starts_with("PK\x03\x04") || start.starts_with("\xD0\xCF\x11\xE0")) {
        kind = "a workbook or a zip file; save the table as CSV";
    } else if (start.starts_with("\x1F\x8B")) {
        kind = "compressed; unpack it first";
    } else if (begins_like_checkpoint(start)) {
        kind = "a checkpoint, not a table; give it as CONFIG";
    } else if (!detect_encoding(start).is_wide() && start.find('\0') != start.npos) {
        kind = "not a text file";
    }
    if (!kind.empty()) {
        throw InputError(fmt::format("{} is {}", name_, kind));
    }
}

void LineReader::copy_aside(InputFile& file, std::string piece) {
    std::optional<Transcoder> transcoder;
    if (Encoding{encoding_}.is_wide()) {
        transcoder.emplace(encoding_);
    }
    copy_ = temporary_file();
    do {
        const std::string text = transcoder ? transcoder->convert(piece) : piece;
        if (!copy_ || std::fwrite(text.data(), 1, text.size(), copy_.get()) != text.size() ||
            std::fflush(copy_.get()) != 0) {
            throw RunError("there is no room for a temporary copy of " + name_);
        }
        size_ += text.size();
        piece.clear();
    } while (file.read(piece, line_block_size) > 0);
    if (transcoder && !transcoder->clean()) {
        throw InputError(fmt::format("{} is cut or damaged {} text", name_, encoding_));
    }
}

/// Drops what lies before the present place, and reads on.
void LineReader::read_block() {
    buffer_.erase(0, place_.offset - buffer_offset_);
    buffer_offset_ = place_.offset;
    const std::size_t held = buffer_.size();
    const std::uint64_t from = buffer_offset_ + held;
    const std::size_t count =
        std::min<std::uint64_t>(std::max(line_block_size, held), size_ - from);
    std::size_t got = 0;
    if (copy_) {
        buffer_.resize(held + count);
        seek_to(copy_.get(), from);
        got = std::fread(buffer_.data() + held, 1, count, copy_.get());
    } else {
        InputFile file(name_);
        file.seek(from);
        got = file.read(buffer_, count);
    }
    if (got != count) {
        throw InputError(name_ + " changed while it was being read");
    }
}

bool LineReader::next(std::string_view& line) {
    if (place_.offset >= size_) {
        return false;
    }
    if (place_.offset < buffer_offset_ || place_.offset > buffer_offset_ + buffer_.size()) {
        buffer_.clear();
        buffer_offset_ = place_.offset;
    }
    while (true) {
        const auto rest = std::string_view(buffer_).substr(place_.offset - buffer_offset_);
        const auto end = std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; });
        line = {rest.begin(), end};
        if (line.size() >= line_size_limit) {
            fail("the line is longer than the limit of 4 MiB", place_.lines_before + 1);
        }
        // A CR at the end of the buffer may be the first half of a CRLF.
        if (line.size() + 1 < rest.size() || place_.offset + rest.size() == size_) {
            place_.offset += line.size() + (rest.substr(line.size()).starts_with("\r\n") ? 2 : 1);
            ++place_.lines_before;
            if (line.ends_with('\x1A')) {
                line.remove_suffix(1); // the end-of-file mark of DOS
            }
            if (line.starts_with("\xEF\xBB\xBF")) {
                line.remove_prefix(3); // from files that were joined
            }
            return true;
        }
        read_block();
    }
}

void LineReader::fail(std::string_view message, std::int64_t line) const {
    throw InputError(
        fmt::format("{}, line {}: {}", name_, line > 0 ? line : place_.lines_before, message));
}

} // namespace murmuration
