//! Rewrites a file that no other can stand in for, with a copy to fall back on.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use super::{fill, private_file};

pub(super) fn rewrite(mut file: File, folder: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut old = Vec::new();
    file.read_to_end(&mut old)?;
    let backup = backup(folder, &old).or_else(|_| backup(&std::env::temp_dir(), &old));
    let mut backup = backup.map_err(|error| {
        io::Error::other(format!(
            "a copy cannot be kept beside it or in the temporary folder: {error}"
        ))
    })?;
    let Err(error) = overwrite(&file, old.len(), bytes) else { return Ok(()) };
    if file.set_len(old.len() as u64).and_then(|()| overwrite(&file, old.len(), &old)).is_ok() {
        return Err(error);
    }
    backup.disable_cleanup(true);
    Err(io::Error::other(format!("{error}; its old text is in {}", backup.path().display())))
}

fn backup(folder: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let backup = private_file(folder, "pip-lsp-backup-")?;
    fill(backup.as_file(), bytes)?;
    Ok(backup)
}

/// What lengthens the file goes first, so that a full disk is met before an old byte is changed.
fn overwrite(mut file: &File, old_length: usize, bytes: &[u8]) -> io::Result<()> {
    let (over_old, past_old) = bytes.split_at(old_length.min(bytes.len()));
    file.seek(SeekFrom::Start(over_old.len() as u64))?;
    fill(file, past_old)?;
    file.rewind()?;
    file.write_all(over_old)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}
