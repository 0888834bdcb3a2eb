#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    galwalk::internal::solutions(bytes);
});
