//! Writes a file so that only its contents change, and a failed write leaves it as it was.

mod identity;
mod in_place;
mod retry;

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, PathPersistError};

use retry::while_held;

/// Replaces the file in one step if a new one can stand in for it, and otherwise rewrites it.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let metadata = match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            return create(&past_links(path), bytes);
        }
        metadata => metadata?,
    };
    if !metadata.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    // The system would let root write it all the same.
    if metadata.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let path = past_links(path);
    // A rename asks only the folder's leave, so the file's own is asked by opening it.
    let open = || while_held(|| File::options().read(true).write(true).open(&path));
    let stand_in = stand_in(&open()?, folder_of(&path), bytes)?;
    if stand_in.is_some_and(|draft| rename(draft, |draft| draft.persist(&path)).is_ok()) {
        return Ok(());
    }
    in_place::rewrite(open()?, folder_of(&path), bytes)
}

/// Fails if there is anything at `path` already.
pub(crate) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = tempfile::Builder::new().make_in(folder_of(path), |name| File::create_new(name))?;
    fill(draft.as_file(), bytes)?;
    rename(draft, |draft| draft.persist_noclobber(path))
}

/// A temporary file that differs from `original` in holding `bytes` alone, if there can be one.
fn stand_in(original: &File, folder: &Path, bytes: &[u8]) -> io::Result<Option<NamedTempFile>> {
    if identity::has_other_names(original)? {
        return Ok(None);
    }
    let Ok(draft) = private_file(folder, ".tmp") else { return Ok(None) };
    fill(draft.as_file(), bytes)?;
    Ok(identity::copy(original, draft.as_file()).is_ok().then_some(draft))
}

/// Only its owner can read it, and it is deleted unless it is persisted or kept.
fn private_file(folder: &Path, prefix: &str) -> io::Result<NamedTempFile> {
    let mut options = File::options();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    tempfile::Builder::new().prefix(prefix).make_in(folder, |name| options.open(name))
}

fn fill(mut file: &File, bytes: &[u8]) -> io::Result<()> {
    file.write_all(bytes)?;
    file.sync_all()
}

fn rename(
    draft: NamedTempFile,
    persist: impl Fn(tempfile::TempPath) -> Result<(), PathPersistError>,
) -> io::Result<()> {
    let mut draft = Some(draft.into_temp_path());
    while_held(|| {
        draft.take().map_or(Ok(()), &persist).map_err(|failure| {
            draft = Some(failure.path);
            failure.error
        })
    })
}

/// Where symbolic links lead, even if nothing is there yet.
fn past_links(path: &Path) -> PathBuf {
    const LONGEST_CHAIN: usize = 64;
    let target = |link: &PathBuf| Some(folder_of(link).join(link.read_link().ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), target);
    chain.take(LONGEST_CHAIN).last().unwrap_or_default()
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
