//! A command-line parser in which mistakes do not compile.
#![no_std]
