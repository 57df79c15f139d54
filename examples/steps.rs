//! Steps through the sweep of a file of any format, and prints each event with the beach line after it.

use beachline::timeline::{Explanation, Names};
use beachline::{Scene, Sweep};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: steps FILE")?;
    let scene = Scene::load(path)?.scene;
    let mut sweep = Sweep::new(&scene)?;
    let names = Names::new(sweep.state().sites());
    while let Some(step) = sweep.step()? {
        let explanation = Explanation::of(&step, sweep.state(), &names);
        let beach_line: Vec<String> = sweep.state().waves().map(|wave| names.side(wave.side())).collect();
        println!("{}. {}", step.number, explanation.text);
        println!("   {}", beach_line.join(" | "));
    }
    Ok(())
}
