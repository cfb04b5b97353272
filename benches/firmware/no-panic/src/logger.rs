//! The least that `defmt` needs to link.

#[defmt::global_logger]
struct Logger;

// SAFETY: it holds no state.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        crate::calls::keep(bytes);
    }
}

defmt::timestamp!("");
