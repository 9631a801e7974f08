// rustc's error has no code, and the annotation names none.
union Word { n: u32 }
fn main() { let w = Word { n: 1 }; unsafe { let Word {} = w; } } //~ ERROR exactly one field
