// Attributes in the wrong form or the wrong place.
//// macros loaded below the root
mod inner { #[macro_use] extern crate core; } //~ E0468
fn main() {}
//// a macro that the crate does not export
#[macro_use(lamp)] extern crate core; //~ E0469
fn main() {}
//// an unknown predicate
#[cfg(some(unix))] struct Lamp; //~ E0537
fn main() {}
//// a derive on a function
#[derive(Clone)] fn light() {} //~ E0774
fn main() {}
//// a string in a derive
#[derive("Debug")] struct Lamp; //~ E0777
fn main() {}
//// a value in a lint level
#[allow(dead_code = "yes")] struct Lamp; //~ E0452
fn main() {}
//// an unknown tool in a lint level
#[allow(polish::shine)] struct Lamp; //~ E0710
fn main() {}
//// a link with no name
#[link()] extern "C" {} //~ E0459
fn main() {}
//// two hints for inlining
#[inline(always, never)] fn light() {} //~ E0805
fn main() {}
//// an argument of cold
#[cold(very)] fn light() {} //~ E0565
fn main() {}
//// repr with a value
#[repr = "C"] struct Lamp(u8); //~ E0539
fn main() {}
//// an integer repr on a struct
#[repr(u8)] struct Lamp(u8); //~ E0517
fn main() {}
//// an unknown repr
#[repr(tight)] struct Lamp(u8); //~ E0552
fn main() {}
//// packed and aligned
#[repr(packed, align(8))] struct Lamp(u8); //~ E0587
fn main() {}
//// an alignment of three
#[repr(align(3))] struct Lamp(u8); //~ E0589
fn main() {}
//// packed in two ways
#[repr(packed(2), packed(4))] struct Lamp(u64); //~ E0634
fn main() {}
//// transparent with another hint
#[repr(transparent, C)] struct Lamp(u8); //~ E0692
fn main() {}
//// tracking the caller of a C function
#[track_caller] extern "C" fn light() {} //~ E0737
fn main() {}
