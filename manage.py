#!/usr/bin/env python
from hertzsite.command import main

if __name__ == "__main__":
    main()
