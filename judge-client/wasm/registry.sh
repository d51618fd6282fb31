#!/bin/sh
# Prints the registry that npm uses where none is configured, or nothing if there is no npm.
env -i PATH="$PATH" npm config get registry --userconfig /dev/null --globalconfig /dev/null/none \
    --no-update-notifier --logs-max 0 2>/dev/null | tr -d '\n'
