"""Run the pipeline on batches of messages, with the state of each conversation. Nothing here touches a store."""
