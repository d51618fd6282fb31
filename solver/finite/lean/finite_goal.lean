end submission
theorem submission : Goal := submission.goal
