"""pymoo's NSGA-II on a flow shop's makespan and flow time, for fronts.ts.

It reads {"times", "evaluations", "seed", "distinct"} as JSON, and prints {"front", "evaluations", "seconds"}.
"""
import json
import sys
import time

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem
from pymoo.operators.crossover.ox import OrderCrossover
from pymoo.operators.mutation.inversion import InversionMutation
from pymoo.operators.sampling.rnd import PermutationRandomSampling
from pymoo.optimize import minimize

task = json.loads(sys.argv[1])
times = np.array(task["times"])


class FlowShop(Problem):
    def _evaluate(self, orders, out):
        # A whole population and all its jobs at once, so that Python loops only over the machines.
        ends = np.zeros(orders.shape, dtype=int)
        for machine in times.T:
            own = machine[orders]
            sums = own.cumsum(axis=1)
            ends = sums + np.maximum.accumulate(ends - sums + own, axis=1)
        out["F"] = np.column_stack([ends[:, -1], ends.sum(axis=1)])


algorithm = NSGA2(
    pop_size=100,
    sampling=PermutationRandomSampling(),
    crossover=OrderCrossover(),
    mutation=InversionMutation(),
    eliminate_duplicates=task["distinct"],
)
started = time.process_time()
result = minimize(FlowShop(n_var=len(times), n_obj=2), algorithm, ("n_eval", task["evaluations"]), seed=task["seed"])
seconds = time.process_time() - started
print(json.dumps({"front": result.F.tolist(), "evaluations": result.algorithm.evaluator.n_eval, "seconds": seconds}))
