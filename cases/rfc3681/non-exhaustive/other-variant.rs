//@ spec: rfc3681
//@ check-pass
// The attribute on one variant leaves the others free.
pub enum Alert {
    #[non_exhaustive]
    Flash { times: u8 },
    Beep { hertz: u16 = 440 },
}

fn main() {
    let _ = Alert::Beep { .. };
}
