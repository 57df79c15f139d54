//! Turns a text back into bytes, in the encoding that a file had.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::scene::file::evident_encoding;

#[derive(Clone, Copy, Debug)]
pub(super) struct TextEncoding {
    encoding: &'static Encoding,
    has_byte_order_mark: bool,
}

impl TextEncoding {
    /// The one in which [`decode_text`](crate::scene::decode_text) reads these bytes.
    pub fn of(bytes: &[u8]) -> Self {
        let guessed = if str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1252 };
        Self {
            encoding: evident_encoding(bytes).unwrap_or(guessed),
            has_byte_order_mark: Encoding::for_bom(bytes).is_some(),
        }
    }

    pub fn encode(self, text: &str) -> Vec<u8> {
        let mark = if self.has_byte_order_mark { "\u{feff}" } else { "" };
        let text = format!("{mark}{text}");
        // `encoding_rs` reads UTF-16, but does not write it.
        if self.encoding == UTF_16LE {
            text.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else if self.encoding == UTF_16BE {
            text.encode_utf16().flat_map(u16::to_be_bytes).collect()
        } else {
            let (bytes, ..) = self.encoding.encode(&text);
            bytes.into_owned()
        }
    }
}
