"""Runs a Python program until it parses its arguments, and prints the tree of its argparse parser."""
import argparse
import json
import os
import runpy
import sys


def takes_value(action):
    return None if action.nargs in ("?", "*") else action.nargs != 0


def describe(parser, path, truth):
    truth[" ".join(path)] = entry = {"flags": {}, "accepted": [], "aliases": []}
    for action in parser._actions:
        if action.help == argparse.SUPPRESS:
            entry["accepted"] += action.option_strings
        else:
            entry["flags"].update({name: takes_value(action) for name in action.option_strings})
        if isinstance(action, argparse._SubParsersAction):
            described = {}
            for name, child in action.choices.items():
                if id(child) in described:
                    described[id(child)]["aliases"].append(name)
                else:
                    described[id(child)] = describe(child, path + [name], truth)
    return entry


def print_tree(parser, *args, **kwargs):
    truth = {}
    describe(parser, [], truth)
    print("DECLARED", json.dumps(truth), flush=True)
    os._exit(0)


argparse.ArgumentParser.parse_known_args = print_tree
sys.argv = [sys.argv[1], "--help"]
runpy.run_path(sys.argv[0], run_name="__main__")
