//! The commands of `workspace/executeCommand`.

pub(super) const RUN_GAME: &str = "pip.runGame";
pub(super) const STOP_GAME: &str = "pip.stopGame";
pub(super) const PLAYTEST: &str = "pip.playtest";
pub(super) const FOR_ALL_CLIENTS: &[&str] = &[RUN_GAME, STOP_GAME, PLAYTEST];
/// A code action, for a client that takes those only as commands.
pub(super) const APPLY_EDIT: &str = "pip.applyEdit";
