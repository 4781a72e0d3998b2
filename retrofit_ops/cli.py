"""The command line: arguments in, exit code out. Each command imports what it needs, so that `--help` is quick."""

import gc
import io
import json
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import retrofit_ops
from retrofit_ops.errors import InputError

if TYPE_CHECKING:
    from rich.console import Console

NO_ANSWER, BAD_INPUT, INTERRUPTED = 1, 2, 130

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)

Config = Annotated[Path, typer.Argument(help="The YAML input.", show_default=False)]
Workers = Annotated[int | None, typer.Option(min=1, max=1024, help="Worker processes. Default: one for each core.")]
Language = Annotated[str, typer.Option("--lang", help="Of the report and figures: en or ko.")]
Xlsx = Annotated[bool, typer.Option("--xlsx", help="Also write the tables as one Excel workbook.")]
Out = Annotated[Path | None, typer.Option(help="The result folder. Default: results/<file stem>.")]
Scheduler = Annotated[str | None, typer.Option(help="Run the jobs on the Dask cluster at this address.")]
Fresh = Annotated[bool, typer.Option("--fresh", help="Ignore the jobs that the result folder already holds.")]


def _console() -> "Console":
    from rich.console import Console

    return Console(highlight=False)


def _version(asked: bool) -> None:
    if asked:
        print(f"retrofit-ops {retrofit_ops.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Assess an existing frame building, size its seismic retrofit, and prove it by nonlinear analysis.

    Exit codes: 0 finished, whatever the verdict; 1 some analysis gave no answer; 2 bad input.
    """


@app.command()
def run(
    config: Config,
    out: Out = None,
    workers: Workers = None,
    lang: Language = "en",
    xlsx: Xlsx = False,
    scheduler: Scheduler = None,
    fresh: Fresh = False,
) -> None:
    """Size, analyse, judge and report."""
    description = retrofit_ops.load(config)
    from retrofit_ops.report import terminal

    folder = out or Path("results", config.stem)
    results = retrofit_ops.run(description, folder, workers, True, lang, xlsx, scheduler, fresh)
    terminal.print_verdicts(_console(), results)
    print(f"\nReport: {folder / 'report.html'}")
    raise typer.Exit(0 if results.answered else NO_ANSWER)


@app.command()
def study(
    file: Annotated[Path, typer.Argument(help="The study's YAML.", show_default=False)],
    out: Out = None,
    workers: Workers = None,
    lang: Language = "en",
    xlsx: Xlsx = False,
    scheduler: Scheduler = None,
    fresh: Fresh = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Validate the variants and count their jobs.")] = False,
) -> None:
    """Run an input with many values. The same command resumes it."""
    from retrofit_ops.report import terminal
    from retrofit_ops.workflow.study import count_jobs

    folder = out or Path("results", file.stem)
    if dry_run:
        variants, jobs, stored = count_jobs(file, folder, workers, scheduler, fresh)
        print(f"{variants} variants, {jobs} jobs: {jobs - stored} to run, {stored} already in {folder}")
        return
    results = retrofit_ops.study(file, folder, workers, True, lang, xlsx, scheduler, fresh)
    terminal.print_study(_console(), results)
    print(f"\nReport: {folder / 'report.html'}")
    raise typer.Exit(0 if results.answered else NO_ANSWER)


@app.command()
def optimize(
    config: Config,
    out: Annotated[Path | None, typer.Option(help="The result folder. Default: results/<file stem>-optimize.")] = None,
    workers: Workers = None,
    lang: Language = "en",
    xlsx: Xlsx = False,
    scheduler: Scheduler = None,
    fresh: Fresh = False,
    budget: Annotated[int, typer.Option(min=1, help="The most designs to try for each scheme.")] = 200,
    minutes: Annotated[float | None, typer.Option(help="Start no further design after this long.")] = None,
) -> None:
    """Find the least retrofit that passes. Ctrl-C keeps the best so far."""
    description = retrofit_ops.load(config)
    from retrofit_ops.report import terminal

    folder = out or Path("results", f"{config.stem}-optimize")
    results = retrofit_ops.optimize(description, folder, workers, True, lang, xlsx, scheduler, fresh, budget, minutes)
    terminal.print_optimum(_console(), results)
    print(f"\nDesign: {folder / 'optimized.yaml'}\nReport: {folder / 'report.html'}")
    raise typer.Exit(INTERRUPTED if results.summary["interrupted"] else 0 if results.answered else NO_ANSWER)


@app.command()
def ida(
    config: Config,
    out: Annotated[Path | None, typer.Option(help="The result folder. Default: results/<file stem>-ida.")] = None,
    workers: Workers = None,
    lang: Language = "en",
    xlsx: Xlsx = False,
    scheduler: Scheduler = None,
    fresh: Fresh = False,
) -> None:
    """Scale each record up to collapse; fit fragilities and collapse margins."""
    description = retrofit_ops.load(config)
    from retrofit_ops.report import terminal

    folder = out or Path("results", f"{config.stem}-ida")
    results = retrofit_ops.ida(description, folder, workers, True, lang, xlsx, scheduler, fresh)
    terminal.print_ida(_console(), results)
    print(f"\nReport: {folder / 'report.html'}")
    raise typer.Exit(0 if results.answered else NO_ANSWER)


@app.command()
def init(
    example: Annotated[str | None, typer.Argument(help="Leave out to list the examples.")] = None,
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where config.yaml goes.")] = Path(),
) -> None:
    """List the examples, or write one as DIR/config.yaml."""
    from retrofit_ops.workflow.examples import example_command, examples, write_example

    if example is None:
        for name, about in examples().items():
            print(f"{name:<24}{about}")
    else:
        path = write_example(example, folder)
        print(f"Wrote {path}. Next: retrofit-ops {example_command(example)} {path}")


@app.command()
def check(
    config: Config,
    plot: Annotated[bool, typer.Option("--plot", help="Also draw the building of each scheme.")] = False,
    out: Annotated[Path | None, typer.Option(help="Where the drawings go. Default: results/<file stem>.")] = None,
    lang: Language = "en",
) -> None:
    """Validate and summarise an input, without analysis."""
    description = retrofit_ops.load(config)
    from retrofit_ops.report import terminal
    from retrofit_ops.retrofit.measures import prepare_schemes

    terminal.print_check(_console(), description, schemes := prepare_schemes(description))
    if plot or out:
        from retrofit_ops.report.preview import draw_preview

        for scheme, path in draw_preview(schemes, out or Path("results", config.stem), lang).items():
            print(f"Drawing of {scheme}: {path}")


@app.command()
def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A result folder.", show_default=False)],
    lang: Language = "en",
    xlsx: Xlsx = False,
) -> None:
    """Redraw the report and figures from stored results, without analysis."""
    from retrofit_ops.report.storage import WORKBOOK, own_files

    retrofit_ops.open_results(folder).save(folder, lang, xlsx or WORKBOOK in own_files(folder))
    print(f"Report: {folder / 'report.html'}")


@app.command()
def export(
    config: Config,
    out: Annotated[
        Path | None, typer.Option(help="Where the scripts go. Default: results/<file stem>/scripts.")
    ] = None,
    workers: Workers = None,
) -> None:
    """Write a stand-alone OpenSeesPy script for each scheme."""
    written = retrofit_ops.export(config, out or Path("results", config.stem, "scripts"), workers)
    for scheme, found in written.items():
        print(f"{scheme}: {found}" if isinstance(found, Path) else f"{scheme} has no script: {found}")
    raise typer.Exit(0 if all(isinstance(found, Path) for found in written.values()) else NO_ANSWER)


@app.command()
def design(config: Config, workers: Workers = None) -> None:
    """Size the retrofits, without proving them."""
    description = retrofit_ops.load(config)
    from retrofit_ops.report import terminal

    results = retrofit_ops.design(description, workers)
    terminal.print_design(_console(), results)
    raise typer.Exit(0 if results.answered else NO_ANSWER)


@app.command()
def record(
    file: Annotated[str, typer.Argument(help="An accelerogram, or builtin:NAME.", show_default=False)],
    dt: Annotated[float | None, typer.Option(help="The time step in s, where the file has none.")] = None,
    units: Annotated[str | None, typer.Option(help="g, gal, m/s2 and so on, where the file names none.")] = None,
    channel: Annotated[int | None, typer.Option(min=1, help="Which series to read, where that is ambiguous.")] = None,
    spectrum: Annotated[bool, typer.Option("--spectrum", help="Also show the response spectrum.")] = False,
    damping: Annotated[float, typer.Option(help="The spectrum's damping, as a fraction.")] = 0.05,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON; notes go to stderr.")] = False,
) -> None:
    """Show what a record holds."""
    from retrofit_ops.report import record_sheet

    motions = record_sheet.read(file, dt, units, channel)
    sheets = [record_sheet.sheet(motion, damping if spectrum else None) for motion in motions]
    for note in (note for motion in motions for note in motion.notes):
        print(f"Note: {note}.", file=sys.stderr)
    print(json.dumps(sheets, indent=2) if as_json else "\n".join(map(record_sheet.as_text, motions, sheets)))


@app.command()
def device(
    file: Annotated[
        Path | None, typer.Argument(help="YAML to test its devices, or CSV to fit. Default: the tested device.")
    ] = None,
    hysteresis: Annotated[str | None, typer.Option(help="bilinear, trilinear or ramberg_osgood.")] = None,
    amplitude: Annotated[str | None, typer.Option(help="The last, such as 40mm. Default: the stroke capacity.")] = None,
    frequency: Annotated[float, typer.Option(min=0, max=100, help="In Hz, for the rubber's dashpot.")] = 1.0,
    out: Annotated[Path, typer.Option(help="Where the figure and the table go.")] = Path("results/device"),
) -> None:
    """Test an HRS damper under the FEMA 461 protocol, or fit one to a measured loop."""
    from retrofit_ops.report import device_sheet

    for note in device_sheet.show(_console(), file, hysteresis, amplitude, frequency, out):
        print(f"Note: {note}.", file=sys.stderr)


@app.command()
def schema() -> None:
    """Print the input's JSON Schema, for editors."""
    from retrofit_ops.description.schema import json_schema

    print(json.dumps(json_schema(), indent=2))


def main() -> None:
    gc.set_threshold(50_000)  # at the default, collecting takes a good part of a short command
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # not every console can show β
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that workers and scratch files go too
    try:
        app(prog_name="retrofit-ops")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(BAD_INPUT)
