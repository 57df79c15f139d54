//! `beachline link`

use std::process::ExitCode;

use anyhow::{Context as _, ensure};
use beachline::Scene;

use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use crate::link::{Link, Site, Step, length_warning};
use crate::overlays::show::SceneTopic;
use crate::picture::Hues;
use crate::playback::choice::algorithm_for;
use crate::playback::{Playback, Setup};
use crate::words::counted;

#[derive(clap::Args)]
pub struct Options {
    /// The step to open it at, counted from 1; 0 is the start, and `end` the finished diagram [default: as the file opens]
    #[arg(long, value_name = "N")]
    step: Option<Step>,
    /// The address of a page that runs Beachline [default: print only what follows the address]
    #[arg(long, value_name = "URL")]
    site: Option<Site>,
    /// Print the HTML of an iframe instead
    #[arg(long, requires = "site")]
    embed: bool,
    #[command(flatten)]
    input: Input,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let input = &options.input;
    let loaded = input.load()?;
    // A drawing opens at its diagram, as its file does.
    let step = options.step.or((!loaded.format.is_exact()).then_some(Step::End));
    let link = Link::new(&loaded.scene, step).with_context(|| input.name())?;

    let mut warnings = Vec::new();
    let topic = SceneTopic::of(&loaded.scene, &mut warnings);
    if let Some(Step::Number(number)) = step {
        let count = step_count(&loaded.scene, &topic)?;
        ensure!(number <= count, "{} has only {}", input.name(), counted(count, "step"));
    }
    let text = match &options.site {
        Some(site) if options.embed => link.embed_code(site),
        site => {
            let address = link.address(site.as_ref());
            warnings.extend(length_warning(&address));
            address
        }
    };
    for warning in &warnings {
        input.warn(warning);
    }
    output::write(None, |out| writeln!(out, "{text}"))?;
    Ok(ExitCode::SUCCESS)
}

/// Of the run that the window will show.
fn step_count(scene: &Scene, topic: &SceneTopic) -> Result<usize, beachline::Error> {
    let degrees = scene.bookmark.map_or(0.0, |bookmark| bookmark.angle);
    let mut setup = Setup::new(algorithm_for(topic.algorithm, &scene.shapes, degrees), degrees);
    setup.arithmetic = topic.staging.arithmetic;
    let mut progress = ProgressDisplay::new();
    let playback = Playback::new(scene, setup, &Hues::default(), &mut |share| progress.go_on("sweeping", share))?;
    Ok(playback.len())
}
