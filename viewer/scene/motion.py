"""What plays in a scene, as a function of time, for the window, movies and filmstrips.

An Explore scene with no motion of its own plays the flight into lock, or at lock one full turn of the two
idle rings.
"""

from dataclasses import replace

from viewer.scene import lock
from viewer.scene.lanes import lanes
from viewer.scene.layers import Mode
from viewer.scene.playback import DURATION_S, REST_S, Playback
from viewer.scene.scene import Scene

_TURN_S, _DRIFT_S = 1.8, 8.0


def pass_s(scene: Scene) -> float:
    """One pass of the timeline at speed 1."""
    if scene.mode in ("chain", "calculator"):
        turns = max(len(lane.path.stops) - 1 for lane in lanes(scene))
        return DURATION_S if scene.mode == "chain" and scene.chains.together else _TURN_S * turns
    if scene.mode == "track":
        start, end = lanes(scene)[0].path.span_s
        return end - start
    return _DRIFT_S if scene.mode == "drift" else DURATION_S


def seconds(scene: Scene) -> float:
    """A track's time at the scene's moment."""
    return float(lanes(scene)[0].path.seconds(scene.playback.t))


def at_second(scene: Scene, time_s: float) -> Scene:
    return scene.with_playback(t=lanes(scene)[0].path.share(time_s), rested_s=0.0)


def duration_s(scene: Scene) -> float:
    if scene.has_timeline:
        return pass_s(scene) / scene.playback.speed
    if scene.mode == "explore":
        return DURATION_S if lock.is_locked(scene.pose) else lock.FLIGHT_S
    raise ValueError(f"nothing plays in {scene.mode.capitalize()}: a movie or a filmstrip needs a motion")


def advanced(scene: Scene, elapsed_s: float) -> Scene:
    """Later by `elapsed_s`. A user who moves the pose takes over from its motion."""
    playback = scene.playback
    if not (scene.has_timeline and playback.playing):
        return scene
    if scene.mode == "explore" and scene.timed(playback).pose != scene.pose:
        return scene.with_playback(playing=False)
    return scene.timed(playback.advanced(elapsed_s, pass_s(scene)))


def entered(scene: Scene, mode: Mode) -> Scene:
    """Another mode of the user's own scene. A motion that would show nothing yet sets off."""
    scene = scene.own
    old, playback = scene.mode, scene.playback
    scene = replace(scene, mode=mode, caption=None)
    if mode == old or not scene.has_timeline:
        return scene
    if mode == "explore":
        return scene.with_playback(playing=False)
    if mode == "compare" and old in ("explore", "identify") and not scene.glide:
        return scene.with_playback(playing=playback.playing or playback.t == 0)
    return replace(scene, playback=Playback(playing=True, loop=mode in ("compare", "track")))


def stepped(scene: Scene, way: int) -> Scene:
    """Paused at the next stop of the timeline, or with a negative `way` at the one before."""
    t = scene.playback.t
    stops = sorted({stop for lane in lanes(scene) for stop in lane.path.stops}, reverse=way < 0)
    return scene.timed(scene.playback.scrubbed(next((s for s in stops if way * (s - t) > 1e-9), t)))


def at(scene: Scene, share: float) -> Scene:
    """The scene when `share` of its motion has passed."""
    elapsed_s, pose = share * duration_s(scene), scene.pose
    if scene.has_timeline:
        return scene.timed(scene.playback.scrubbed(share))
    if lock.is_locked(pose):
        outer = pose.sequence.ring_slots[0]
        turned = pose.with_wrapped_angle(outer).euler_deg[outer] + 360 * share
        return replace(
            scene, pose=lock.slid(pose.with_wrapped_angle(outer), turned).with_wrapped_angle(outer)
        )
    return replace(scene, pose=lock.Flight(pose, elapsed_s).pose)


def movie_shares(scene: Scene, frames: int | None) -> list[float]:
    """The share of the motion at each frame: `frames` of them from end to end, or else by the clock."""
    if frames is not None:
        return [index / (frames - 1) for index in range(frames)]
    moving, resting = _frames(scene)
    return [min(index / moving, 1.0) for index in range(moving + resting)]


def movie_frames(scene: Scene) -> int:
    return sum(_frames(scene))


def _frames(scene: Scene) -> tuple[int, int]:
    """Those that move, and those that rest at the end."""
    moving = max(round(duration_s(scene) * scene.output.fps), 1)
    # A full turn ends where it began, so it loops without a rest.
    endless = not scene.has_timeline and lock.is_locked(scene.pose)
    return moving, 0 if endless else max(round(REST_S * scene.output.fps), 1)


def rows(scene: Scene) -> int:
    """How many motions run side by side."""
    return max(len(lanes(scene)), 1)
