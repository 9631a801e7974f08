//@ spec: gradual-init
//@ run-pass
// A value that was built whole drops as in stable Rust, whatever another path does.
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn main() {
    let mut rig = (Loud("first"), (Loud("second"), None));
    if false { drop(rig); rig.0 = Loud("never"); return; }
    rig.1.1 = Some(&rig.0);
}
