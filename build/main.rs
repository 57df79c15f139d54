//! Gives the program for Windows its icon, its version and its manifest. For other systems it does nothing.
//!
//! The resources are compiled here, since Microsoft's compiler for them is not on the `PATH`, and its linker takes the
//! result as it is.

mod resource_file;
mod version_info;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use resource_file::{Kind, ResourceFile};

const ICON: &str = "assets/icon.ico";
const MANIFEST: &str = "assets/beachline.manifest";

/// As much as the main thread has on Linux and macOS. Windows would give it an eighth of that.
const STACK_BYTES: u32 = 8 * 1024 * 1024;

fn main() -> io::Result<()> {
    // Without such a line, a change to any file of the package would run this again.
    println!("cargo::rerun-if-changed=build/main.rs");
    if env::var_os("CARGO_CFG_WINDOWS").is_none() {
        return Ok(());
    }
    println!("cargo::rerun-if-changed={ICON}");
    println!("cargo::rerun-if-changed={MANIFEST}");

    let mut resources = ResourceFile::new();
    resources.add_icon(&fs::read(ICON)?);
    resources.add(Kind::Version, &version_info::of_package());
    resources.add(Kind::Manifest, &fs::read(MANIFEST)?);
    let compiled = PathBuf::from(cargo_variable("OUT_DIR")).join("beachline.res");
    fs::write(&compiled, resources.into_bytes())?;

    if cargo_variable("CARGO_CFG_TARGET_ENV") == "msvc" {
        println!("cargo::rustc-link-arg-bins=/STACK:{STACK_BYTES}");
        println!("cargo::rustc-link-arg-bins={}", compiled.display());
        return Ok(());
    }
    println!("cargo::rustc-link-arg-bins=-Wl,--stack,{STACK_BYTES}");
    match object_for_mingw(&compiled) {
        Some(object) => println!("cargo::rustc-link-arg-bins={}", object.display()),
        None => println!("cargo::warning=MinGW's windres is missing or has failed, so the program gets no icon"),
    }
    Ok(())
}

fn cargo_variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// MinGW's linker takes resources only in an object file.
fn object_for_mingw(compiled: &Path) -> Option<PathBuf> {
    let object = compiled.with_extension("o");
    let converts = |windres: &str| {
        let status = Command::new(windres).arg("--output-format=coff").arg(compiled).arg(&object).status();
        status.is_ok_and(|status| status.success())
    };
    let target = cargo_variable("TARGET");
    let processor = target.split('-').next()?;
    (converts(&format!("{processor}-w64-mingw32-windres")) || converts("windres")).then_some(object)
}
