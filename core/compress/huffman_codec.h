// One optimal canonical code for the whole file: its lengths, then a codeword for each byte.
#pragma once

#include "core/compress/byte_counts.h"
#include "core/compress/codec.h"

namespace beadcode {

std::unique_ptr<BlockEncoder> make_huffman_encoder(const ByteCounts& counts);
std::unique_ptr<BlockDecoder> make_huffman_decoder(size_t original_size);

}  // namespace beadcode
