//! What a file is besides its contents: its names, its owner, and who may use it.

pub(super) use system::{copy, has_other_names};

#[cfg(unix)]
mod system {
    use std::collections::BTreeMap;
    use std::ffi::OsString;
    use std::fs::File;
    use std::io::{self, ErrorKind};
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    pub(crate) fn has_other_names(file: &File) -> io::Result<bool> {
        Ok(file.metadata()?.nlink() > 1)
    }

    /// Fails unless `draft` gets all of the owner, group, mode and extended attributes.
    pub(crate) fn copy(original: &File, draft: &File) -> io::Result<()> {
        let (wanted, given) = (original.metadata()?, draft.metadata()?);
        if (given.uid(), given.gid()) != (wanted.uid(), wanted.gid()) {
            fchown(draft, Some(wanted.uid()), Some(wanted.gid()))?;
        }
        copy_attributes(original, draft)?;
        draft.set_permissions(wanted.permissions())?;
        // Some file systems accept a change, and do not make it.
        let given = draft.metadata()?;
        if (given.uid(), given.gid(), given.mode()) != (wanted.uid(), wanted.gid(), wanted.mode()) {
            return Err(ErrorKind::Unsupported.into());
        }
        Ok(())
    }

    /// On Linux an access control list is one of these, and a new file may inherit its folder's.
    fn copy_attributes(original: &File, draft: &File) -> io::Result<()> {
        let (wanted, given) = (attributes(original)?, attributes(draft)?);
        for name in given.keys().filter(|&name| !wanted.contains_key(name)) {
            draft.remove_xattr(name)?;
        }
        for (name, value) in wanted.iter().filter(|&(name, value)| given.get(name) != Some(value)) {
            draft.set_xattr(name, value)?;
        }
        Ok(())
    }

    fn attributes(file: &File) -> io::Result<BTreeMap<OsString, Vec<u8>>> {
        let with_value = |name| file.get_xattr(&name).map(|it| (name, it.unwrap_or_default()));
        match file.list_xattr() {
            Err(error) if error.kind() == ErrorKind::Unsupported => Ok(BTreeMap::new()),
            names => names?.map(with_value).collect(),
        }
    }
}

#[cfg(windows)]
mod system {
    use std::fs::File;
    use std::io;

    pub(crate) fn has_other_names(file: &File) -> io::Result<bool> {
        Ok(winapi_util::file::information(file)?.number_of_links() > 1)
    }

    pub(crate) fn copy(original: &File, draft: &File) -> io::Result<()> {
        draft.set_permissions(original.metadata()?.permissions())
    }
}
