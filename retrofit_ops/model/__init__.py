"""Compiles a description into plain data: joints, members, hinges, links, masses and loads."""
