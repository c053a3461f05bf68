//! The `netmate` command, as a user runs it from a shell.

#![cfg(unix)]

mod commands;
mod files;
mod folder;
mod limits;
mod manual;
mod odds;
mod proofs;
mod puzzles;
mod replays;
mod slips;
mod solve;
mod terminal;
