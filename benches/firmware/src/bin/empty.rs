//! What the images are measured against.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        core::hint::black_box(words);
    })
}
