from retrofit_ops.cli import main

main()
