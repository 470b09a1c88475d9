from snaketables.cli import main

main()
