//! Reads and writes games' files, in whatever encoding they were saved.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use pip_analysis::encodings::{SavedAs, decode};
use pip_analysis::{Lines, MAX_SOURCE_BYTES};

use crate::{atomic_file, escaping};

pub(crate) struct Source {
    /// As the user would write it.
    pub(crate) name: String,
    pub(crate) lines: Lines,
    pub(crate) path: PathBuf,
    saved_as: SavedAs,
}

impl Source {
    /// `-` is standard input. An error, here and below, is one line that names the file.
    pub(crate) fn read(path: &Path) -> Result<Self, String> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".into() } else { path.display().to_string() };
        let bytes = if is_stdin {
            read_capped(io::stdin())
        } else {
            File::open(path).and_then(read_capped)
        };
        let (text, saved_as) = bytes
            .map_err(|error| {
                if path.is_dir() { "it is a folder, not a file".into() } else { cause(&error) }
            })
            .and_then(|bytes| decode(&bytes))
            .map_err(|cause| format!("cannot read {name}: {cause}"))?;
        Ok(Self { name, lines: Lines::new(text.into()), path: path.into(), saved_as })
    }

    pub(crate) fn is_standard_input(&self) -> bool {
        self.path == Path::new("-")
    }

    /// What to tell the user, if the encoding had to be guessed.
    pub(crate) fn note_on_encoding(&self) -> Option<String> {
        self.saved_as.note(&self.name, &self.lines)
    }

    /// `text` in the file's own encoding.
    pub(crate) fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        self.saved_as.encode(&self.name, text)
    }

    pub(crate) fn save(&self, text: &str) -> Result<(), String> {
        let written = atomic_file::write(&self.path, &self.encode(text)?);
        written.map_err(|error| format!("cannot write {}: {}", self.name, cause(&error)))
    }

    /// With `/` between folders on every system, and no `./`, as CI services want it.
    pub(crate) fn portable_name(&self) -> String {
        self.name.replace(std::path::MAIN_SEPARATOR, "/").trim_start_matches("./").to_owned()
    }

    pub(crate) fn printable_name(&self) -> String {
        escaping::one_line(&self.name)
    }
}

/// Enough to tell that a file is past the limit, even in UTF-16, and no more.
fn read_capped(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(2 * MAX_SOURCE_BYTES as u64 + 8).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn cause(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".into(),
        io::ErrorKind::PermissionDenied => "permission is denied".into(),
        _ => error.to_string(),
    }
}

pub(crate) fn is_game(file: &Path) -> bool {
    file.extension().is_some_and(|it| it.eq_ignore_ascii_case("pip")) && !file.is_dir()
}
