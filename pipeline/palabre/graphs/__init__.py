"""A sentence's meaning as an AMR-style graph with French concepts, built on demand over its derivation."""

from palabre.graphs.building import graph_of
from palabre.graphs.graph import Edge, Graph, Node, to_penman
from palabre.graphs.overlap import overlap

__all__ = ["Edge", "Graph", "Node", "graph_of", "overlap", "to_penman"]
