//! A scene to and from the value of `scene`: its file, compressed with zlib, in base64url.
//!
//! zlib marks where its data end and adds a checksum, so a link that is cut off or changed never opens as another scene.

use std::io::Write as _;

use base64::Engine as _;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use beachline::Scene;
use beachline::scene::Loaded;
use flate2::write::ZlibEncoder;
use flate2::{Compression, Decompress, FlushDecompress, Status};

use super::error::{Excess, LinkError, quoted, shortened};

// Links that were handed out have to open for ever, so these limits may rise but never fall.
pub const MOST_PACKED_CHARS: usize = 100_000;
pub const MOST_FILE_BYTES: usize = 2_000_000;
/// The window lays out a scene's words within a frame.
pub const MOST_WORD_BYTES: usize = 100_000;

/// It reads a text that ends anywhere, so that zlib can tell a cut from other damage.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::URL_SAFE,
    GeneralPurposeConfig::new()
        .with_encode_padding(false)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);

pub fn pack(scene: &Scene) -> Result<String, Excess> {
    check_words(scene)?;
    let file = scene.to_ron();
    if file.len() > MOST_FILE_BYTES {
        return Err(Excess::File { bytes: file.len(), limit: MOST_FILE_BYTES });
    }
    let packed = pack_bytes(file.as_bytes());
    check_length(&packed)?;
    Ok(packed)
}

pub fn pack_bytes(file: &[u8]) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::best());
    let mut bytes = encoder.write_all(file).and_then(|()| encoder.finish()).expect("writing to memory cannot fail");
    // Only a full group of three bytes can end in `-` or `_`, which chat and Markdown take for punctuation.
    if bytes.len().is_multiple_of(3) {
        bytes.push(0);
    }
    BASE64.encode(bytes)
}

pub fn unpack(value: &str) -> Result<Loaded, LinkError> {
    // An address bar turns line breaks into spaces.
    let packed: String = value.trim_end_matches('=').split_whitespace().collect();
    check_length(&packed).map_err(LinkError::TooLarge)?;
    let file = inflate(&decode(&packed)?)?;
    let text = String::from_utf8(file).map_err(|_| LinkError::BadScene("it is not UTF-8".to_owned()))?;
    let loaded = Scene::from_ron(&text).map_err(|error| LinkError::BadScene(shortened(&error.to_string())))?;
    check_words(&loaded.scene).map_err(LinkError::TooLarge)?;
    Ok(loaded)
}

fn decode(packed: &str) -> Result<Vec<u8>, LinkError> {
    let is_foreign = |letter: &char| !(letter.is_ascii_alphanumeric() || matches!(letter, '-' | '_'));
    if let Some(letter) = packed.chars().find(is_foreign) {
        return Err(LinkError::ForeignCharacter(quoted(&letter.to_string())));
    }
    // One character after the last group of four is less than a byte.
    let usable_length = if packed.len() % 4 == 1 { packed.len() - 1 } else { packed.len() };
    BASE64.decode(&packed[..usable_length]).map_err(|_| LinkError::Damaged)
}

/// Bytes after the checksum are ignored.
fn inflate(bytes: &[u8]) -> Result<Vec<u8>, LinkError> {
    // The decompressor fills this and does not let it grow.
    let mut file = Vec::with_capacity(MOST_FILE_BYTES + 1);
    let status = Decompress::new(true).decompress_vec(bytes, &mut file, FlushDecompress::None);
    match status {
        Err(_) => Err(LinkError::Damaged),
        Ok(_) if file.len() > MOST_FILE_BYTES => Err(LinkError::TooLarge(Excess::Unpacked { limit: MOST_FILE_BYTES })),
        Ok(Status::StreamEnd) => Ok(file),
        Ok(Status::Ok | Status::BufError) => Err(LinkError::CutOff),
    }
}

fn check_length(packed: &str) -> Result<(), Excess> {
    if packed.len() > MOST_PACKED_CHARS {
        return Err(Excess::Characters { count: packed.len(), limit: MOST_PACKED_CHARS });
    }
    Ok(())
}

fn check_words(scene: &Scene) -> Result<(), Excess> {
    let caption_bytes: usize = scene.captions.iter().map(|caption| caption.text.len()).sum();
    let bytes = scene.title.len() + scene.notes.len() + caption_bytes;
    if bytes > MOST_WORD_BYTES {
        return Err(Excess::Words { bytes, limit: MOST_WORD_BYTES });
    }
    Ok(())
}
