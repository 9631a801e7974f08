// rustc goes on checking a body in which a name is unknown.
fn main() {
    dim(); //~ ERROR cannot find function `dim` in this scope
    let _: u8 = "bright"; //~ ERROR mismatched types [E0308]
}
