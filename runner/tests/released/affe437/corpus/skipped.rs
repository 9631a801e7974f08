//@ needs-llvm-components: x86
fn main() {}
